package dev.autoapi.tck.security;

import dev.autoapi.tck.harness.War;

/** Lets one WAR serve all runtimes, by leaving its EJBs out of the embedded one. */
final class FullServerPart {

    private FullServerPart() {}

    static War add(War war, Class<?> packageMember) {
        return System.getProperty("tck.server", "embedded").equals("embedded") ? war : war.packageOf(packageMember);
    }
}
