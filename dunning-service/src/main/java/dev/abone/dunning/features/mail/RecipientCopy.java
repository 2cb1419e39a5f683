package dev.abone.dunning.features.mail;

import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Peers;
import dev.abone.runtime.privacy.PersonalData;
import jakarta.inject.Singleton;

@Singleton
class RecipientCopy extends CustomerCopy {
    RecipientCopy(Database database, Peers peers, PersonalData data) {
        super(database, peers, data);
    }
}
