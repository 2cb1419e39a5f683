package dev.abone.invoice.storage;

import dev.abone.entities.Sessions;
import dev.abone.entities.SettingsRepository;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import jakarta.inject.Singleton;

@Singleton
public class FiscalSettingsRepository extends SettingsRepository<FiscalSettings, FiscalSettingsEntity> {

    FiscalSettingsRepository(Sessions sessions) {
        super(sessions, BusinessSettings.FISCAL, FiscalSettingsEntity::new);
    }
}
