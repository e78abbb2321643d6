package dev.autoapi.tck.platform.plain;

import jakarta.enterprise.context.RequestScoped;

@RequestScoped
public class Visits implements Mounter.Wanted {

    private int count;

    public int next() {
        return ++count;
    }
}
