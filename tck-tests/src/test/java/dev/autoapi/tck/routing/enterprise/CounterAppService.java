package dev.autoapi.tck.routing.enterprise;

import dev.autoapi.ApplicationService;

public interface CounterAppService extends ApplicationService {

    int next(int step);
}
