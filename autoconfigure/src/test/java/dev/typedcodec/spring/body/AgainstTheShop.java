package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Tests against one running {@link Shop}. */
@SpringBootTest(
        classes = Shop.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"server.address=127.0.0.1", "spring.main.banner-mode=off", "logging.level.root=off"})
abstract class AgainstTheShop {

    Caller shop;

    @BeforeEach
    void connect(@LocalServerPort int port) {
        shop = new Caller(port);
    }

    static String order(String part, String replacement) {
        assertThat(Shop.ORDER).contains(part);
        return Shop.ORDER.replace(part, replacement);
    }
}
