package dev.autoapi.model;

/**
 * Sets the API up in code. Make it a CDI bean; several run in the order of their {@code @Priority}.
 *
 * <pre>
 * &#64;Dependent
 * public class ShopApi implements ApiSetup {
 *     public void configure(ApiBuilder api) {
 *         api.inPackage("com.shop.admin").root("shop/admin").filter(AuditFilter.class);
 *         api.type(PriceCalculator.class).method("quote").verb("GET");
 *     }
 * }
 * </pre>
 */
@FunctionalInterface
public interface ApiSetup {

    void configure(ApiBuilder api);
}
