package dev.typedcodec.spring.body;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.json.JsonMapper;

class ForeignWrappersTest extends AgainstTheShop {

    private static final String CARD = "{'type':'card','amount':0.10}";

    @Test
    @DisplayName("U5")
    void writesTheTagOfAVariantWhereverItStands() {
        String envelope = "{'data':" + CARD + ",'version':1}";

        assertThat(shop.post("/envelope", envelope).ok()).isEqualTo(envelope);
        assertThat(shop.get("/map").ok()).isEqualTo("{'paid':[" + CARD + "]}");
        assertThat(shop.get("/anything").ok()).isEqualTo("[" + CARD + "]");
        assertThat(shop.get("/problem").text()).contains(Caller.json("'tried':" + CARD));
    }

    @Test
    @DisplayName("D3")
    void keepsSpringDatasEnvelope() {
        assertThat(shop.get("/page").ok()).contains("'content':[" + CARD + "]", "'totalElements':3");
    }

    @Test
    void reportsTheProblemsOfAllThatIsInside() {
        String batch = "{'orders':[" + order(":2", ":0") + "," + Shop.ORDER + "," + order("'a'", "null")
                + "],'payment':{'type':'cash'}}";

        assertThat(shop.post("/batch", batch).problems())
                .containsExactly(
                        "/orders/0/quantity too_small", "/orders/2/tags/0 null", "/payment/type unknown_variant");
    }

    @Test
    void addsWhatJacksonRefusesInTheWrapper() {
        assertThat(shop.post("/envelope", "{'data':{'type':'card'},'version':[]}")
                        .problems())
                .containsExactly("/data/amount missing", "/version type");
    }

    @Test
    void stopsAtTheLimitOnProblems() {
        Caller.Answer answer = shop.post("/batch", "{'orders':[" + "1,".repeat(500) + "1]}");

        assertThat(answer.problems()).hasSize(100).endsWith("/orders/99 type");
        assertThat(answer.text()).contains("more were left out");
    }

    @Test
    void leavesTheApplicationsMapperAsItIs(@Autowired JsonMapper mapper) {
        assertThat(mapper.writeValueAsString(new Shop.Payment.BankTransfer("DE89")))
                .isEqualTo(Caller.json("{'iban':'DE89'}"));
    }
}
