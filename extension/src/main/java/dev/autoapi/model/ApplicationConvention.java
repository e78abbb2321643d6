package dev.autoapi.model;

/** A house rule for the whole model. Make it a CDI bean. It runs before all other kinds of convention. */
@FunctionalInterface
public interface ApplicationConvention {

    void apply(ApplicationModel application);
}
