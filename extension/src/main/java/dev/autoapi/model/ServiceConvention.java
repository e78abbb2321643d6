package dev.autoapi.model;

/** A house rule for services. As a CDI bean it applies to all; {@link Convention} ties it to an annotation instead. */
@FunctionalInterface
public interface ServiceConvention {

    void apply(ServiceModel service);
}
