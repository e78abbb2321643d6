package dev.autoapi.tck.recipes.rules;

import dev.autoapi.model.ServiceConvention;
import dev.autoapi.model.ServiceModel;
import jakarta.enterprise.context.Dependent;

@Dependent
public class PluralServiceNames implements ServiceConvention {

    @Override
    public void apply(ServiceModel service) {
        String name = service.name();
        service.name(name.matches(".*[^aeiou]y") ? name.replaceFirst("y$", "ies") : name + "s");
    }
}
