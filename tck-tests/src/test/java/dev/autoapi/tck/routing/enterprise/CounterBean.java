package dev.autoapi.tck.routing.enterprise;

import jakarta.ejb.Singleton;

@Singleton
public class CounterBean implements CounterAppService {

    private int count;

    @Override
    public int next(int step) {
        count += step;
        return count;
    }
}
