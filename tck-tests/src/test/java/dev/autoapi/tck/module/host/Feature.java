package dev.autoapi.tck.module.host;

/** A type of the host that modules bring beans of. */
public interface Feature {

    default String name() {
        return getClass().getSimpleName();
    }
}
