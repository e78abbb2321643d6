package dev.autoapi.tck.input.shop;

import dev.autoapi.PagedRequest;
import dev.autoapi.PagedResult;
import dev.autoapi.RemoteService;
import dev.autoapi.model.ActionModel;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbTransient;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

@RemoteService
public class SearchAppService {

    public record Sort(String field, boolean desc) {}

    public record Range(LocalDate from, LocalDate to) {}

    public record Span(int low, int high) {
        @AssertTrue(message = "low must be below high")
        @JsonbTransient
        public boolean isOrdered() {
            return low < high;
        }
    }

    public record Filter(
            @Size(max = 10) String text,
            Order.Status status,
            OffsetDateTime since,
            Range due,
            List<Sort> sort,
            Map<String, String> tags) {}

    public record Hit(
            @JsonbProperty("hit_title") String title,
            Range due,
            List<String> tags,
            @JsonbTransient int cost) {}

    public record Key(String tenant, int number) {}

    public record Colour(int rgb) {
        public static Colour valueOf(String hex) {
            return new Colour(Integer.parseInt(hex, 16));
        }
    }

    public record Origin(
            @HeaderParam("X-Tenant") @NotNull String tenant,
            @CookieParam("theme") String theme) {}

    public static class Lookup {
        @PathParam("shelf")
        public int shelf;

        @Valid
        @BeanParam
        public Origin origin;

        @QueryParam("max-rows")
        @DefaultValue("5")
        @Max(50)
        public int rows;
    }

    public Filter getFilter(Filter filter) {
        return filter;
    }

    public PagedResult<Hit> getList(PagedRequest page) {
        return new PagedResult<>(List.of(new Hit(page.toString(), null, null, 0)), 42);
    }

    public PagedResult<Hit> find(Span span, PagedRequest page) {
        return new PagedResult<>(List.of(), span.high() + page.skipCount());
    }

    public Key get(Key id) {
        return id;
    }

    public long[] getNumbers(long... ids) {
        return ids;
    }

    public List<Object> getSingles(
            int count, Optional<Long> limit, @DefaultValue("open") Order.Status status, @NotNull String name) {
        return List.of(count, limit.orElse(-1L), status, name);
    }

    public Map<String, Integer> getCounts(Map<String, Integer> counts) {
        return counts;
    }

    public List<Object> getConverted(Colour colour, @QueryParam("sku") List<Sku> skus) {
        return Stream.<Object>concat(Stream.of(colour.rgb()), skus.stream().map(Sku::code))
                .toList();
    }

    public List<Object> getHeaders(@HeaderParam("X-Day") LocalDate day, @CookieParam("visits") int visits) {
        return List.of(day, visits);
    }

    public List<Object> form(@FormParam("name") String name, @FormParam("ids") List<Integer> ids) {
        return List.of(name, ids);
    }

    public Lookup getLookup(@BeanParam Lookup lookup) {
        return lookup;
    }

    public List<String> getContext(
            @Context UriInfo uri,
            @Context HttpHeaders headers,
            @Context HttpServletRequest request,
            @Context HttpServletResponse response,
            @Context ServletContext war,
            @Context ResourceInfo resource) {
        response.setHeader("X-Seen", "yes");
        return List.of(
                uri.getQueryParameters().getFirst("q"),
                headers.getHeaderString("X-Shop"),
                request.getMethod(),
                war.getContextPath(),
                ActionModel.of(resource).orElseThrow().method().getName());
    }
}
