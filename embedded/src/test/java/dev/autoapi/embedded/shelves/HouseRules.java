package dev.autoapi.embedded.shelves;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.json.bind.JsonbConfig;
import jakarta.json.bind.config.PropertyNamingStrategy;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** What a client cannot tell from the contract. */
@Dependent
public class HouseRules {

    @Produces
    JsonbConfig json() {
        return new JsonbConfig().withPropertyNamingStrategy(PropertyNamingStrategy.LOWER_CASE_WITH_UNDERSCORES);
    }

    @Provider
    public static class Places implements ParamConverterProvider, ParamConverter<Shelves.Place> {

        @Override
        @SuppressWarnings("unchecked") // T is Place.
        public <T> ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
            return type == Shelves.Place.class ? (ParamConverter<T>) this : null;
        }

        @Override
        public Shelves.Place fromString(String text) {
            String[] parts = text.split("-");
            return new Shelves.Place(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
        }

        @Override
        public String toString(Shelves.Place place) {
            return place.floor() + "-" + place.row();
        }
    }
}
