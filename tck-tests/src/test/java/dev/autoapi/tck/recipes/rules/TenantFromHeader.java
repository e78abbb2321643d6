package dev.autoapi.tck.recipes.rules;

import dev.autoapi.model.ParameterConvention;
import dev.autoapi.model.ParameterModel;
import jakarta.enterprise.context.Dependent;

@Dependent
public class TenantFromHeader implements ParameterConvention {

    @Override
    public void apply(ParameterModel parameter) {
        if (parameter.name().equals("tenant")) {
            parameter.source(ParameterModel.Source.HEADER);
            parameter.name("X-Tenant");
            parameter.require();
        }
    }
}
