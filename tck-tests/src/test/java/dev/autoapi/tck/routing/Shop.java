package dev.autoapi.tck.routing;

import dev.autoapi.tck.harness.App;
import dev.autoapi.tck.harness.War;
import dev.autoapi.tck.routing.shop.Books;

/** A WAR with default settings, and nothing in it but services. */
interface Shop {

    App APP = War.named("routes")
            .packageOf(Books.class)
            .user("ada", "editor")
            .user("bob")
            .app();
}
