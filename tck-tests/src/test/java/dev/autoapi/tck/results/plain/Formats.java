package dev.autoapi.tck.results.plain;

import dev.autoapi.model.ActionModel.Format;
import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ApiSetup;
import dev.autoapi.model.ServiceModel.Style;
import jakarta.enterprise.context.Dependent;

@Dependent
public class Formats implements ApiSetup {

    @Override
    public void configure(ApiBuilder api) {
        api.type(AbpAppService.class).format(Format.ABP);
        api.type(EnvelopeAppService.class).format(Format.ENVELOPE);
        api.type(RpcAppService.class).style(Style.RPC);
    }
}
