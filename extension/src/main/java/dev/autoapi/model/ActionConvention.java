package dev.autoapi.model;

/** A house rule for actions. As a CDI bean it applies to all; {@link Convention} ties it to an annotation instead. */
@FunctionalInterface
public interface ActionConvention {

    void apply(ActionModel action);
}
