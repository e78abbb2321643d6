package dev.autoapi.embedded.internal;

/** A class loader that knows which CDI container its application runs in. */
public interface ContainerOwner {

    /** Returns the id of the Weld container. */
    String containerId();
}
