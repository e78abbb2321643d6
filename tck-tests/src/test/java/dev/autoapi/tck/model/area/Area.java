package dev.autoapi.tck.model.area;

import dev.autoapi.RemoteService;
import jakarta.enterprise.context.Dependent;

/** Services with no marker, for {@code /api/{area}/{service}/{method}}. */
public interface Area {

    @Dependent
    class UserProfileAppService {

        public String getName(long id) {
            return "user " + id;
        }

        @RemoteService(envelope = false)
        public String getBare() {
            return "bare";
        }
    }

    @RemoteService(root = "billing", name = "invoice", versions = "1")
    class OldInvoices {

        public int count() {
            return 1;
        }
    }

    @RemoteService(root = "billing", name = "invoice", versions = "2", envelope = false)
    class NewInvoices {

        public int count() {
            return 2;
        }
    }
}
