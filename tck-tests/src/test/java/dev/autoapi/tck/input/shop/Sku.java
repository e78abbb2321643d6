package dev.autoapi.tck.input.shop;

import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/** A type that only its converter can make. */
public interface Sku {

    String code();

    @Provider
    class Converters implements ParamConverterProvider {

        @Context
        HttpHeaders headers;

        @Override
        public <T> ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
            if (type != Sku.class) {
                return null;
            }
            return new ParamConverter<>() {
                @Override
                public T fromString(String text) {
                    String code = headers.getHeaderString("X-Shop") + "/" + Integer.parseInt(text);
                    return type.cast((Sku) () -> code);
                }

                @Override
                public String toString(T sku) {
                    return ((Sku) sku).code();
                }
            };
        }
    }
}
