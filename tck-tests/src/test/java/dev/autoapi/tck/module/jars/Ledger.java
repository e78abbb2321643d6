package dev.autoapi.tck.module.jars;

import dev.autoapi.tck.module.host.NotingStartup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/** A module with an enterprise bean and a persistence unit, which the server deploys even while it is inactive. */
public final class Ledger {

    public static final String PERSISTENCE_XML = """
            <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
              <persistence-unit name="ledger">
                <class>dev.autoapi.tck.module.jars.LedgerEntry</class>
                <properties>
                  <property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/>
                </properties>
              </persistence-unit>
            </persistence>""";

    @Dependent
    public static class Startup extends NotingStartup {

        @Inject
        EntryAppService entries;

        @Inject
        Book book;

        @Override
        @Transactional
        public void install() {
            book.add("opened");
            journal.note("install Ledger, with " + entries.getCount() + " entry");
        }

        @Override
        public void stop() {
            journal.note("stop Ledger, with " + entries.getCount() + " entry");
        }

        @Override
        @Transactional
        public void uninstall() {
            book.add("closed");
            journal.note("uninstall Ledger, with " + entries.getCount() + " entry");
        }
    }

    @ApplicationScoped
    public static class Book {

        @PersistenceContext(unitName = "ledger")
        EntityManager entities;

        public void add(String name) {
            entities.persist(new LedgerEntry(name));
            entities.flush();
        }

        public int size() {
            return entities.createQuery("select e from LedgerEntry e")
                    .getResultList()
                    .size();
        }
    }
}
