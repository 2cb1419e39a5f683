package dev.abone.invoice.features.pdf;

import dev.abone.entities.Sessions;
import dev.abone.entities.SettingsRepository;
import dev.abone.runtime.db.Table;
import jakarta.inject.Singleton;

@Singleton
class LetterheadRepository extends SettingsRepository<Letterhead, LetterheadEntity> {
    static final Table<Letterhead> TABLE = Table.ofEntity("letterhead", Letterhead.class);

    LetterheadRepository(Sessions sessions) {
        super(sessions, TABLE, LetterheadEntity::new);
    }
}
