package dev.autoapi.tck.module.jars;

import dev.autoapi.RemoteService;
import dev.autoapi.tck.module.host.Feature;

public final class Legacy {

    @RemoteService
    public static class FaxAppService implements Feature {
        public int getCount() {
            return 1;
        }
    }
}
