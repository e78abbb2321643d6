package dev.autoapi.embedded.shelves;

import dev.autoapi.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

@ApplicationScoped
public class ShelvesBean implements Shelves {

    @Inject
    Caller caller;

    @Override
    public Shelf get(long id) {
        return new Shelf("Küche", (int) id);
    }

    @Override
    public String getLabel(Place place) {
        return "floor " + place.floor() + ", row " + place.row();
    }

    @Override
    public String patch(long id, Shelf shelf) {
        return caller.name() + " changed the " + shelf.roomName();
    }
}
