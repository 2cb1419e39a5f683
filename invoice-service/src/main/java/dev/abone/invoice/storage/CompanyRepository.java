package dev.abone.invoice.storage;

import dev.abone.entities.Sessions;
import dev.abone.entities.SettingsRepository;
import dev.abone.invoice.model.company.Company;
import jakarta.inject.Singleton;

@Singleton
public class CompanyRepository extends SettingsRepository<Company, CompanyEntity> {

    CompanyRepository(Sessions sessions) {
        super(sessions, BusinessSettings.COMPANY, CompanyEntity::new);
    }
}
