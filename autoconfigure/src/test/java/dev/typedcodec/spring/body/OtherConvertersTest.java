package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.MockShop.RUNNER;
import static dev.typedcodec.spring.body.MockShop.post;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Size;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class OtherConvertersTest {

    @XmlRootElement
    record Parcel(int weight) {}

    record Label(
            String text,
            @Size(max = 1, groups = Strict.class) String grade) {}

    interface Strict {}

    @RestController
    static class Parcels {
        @PostMapping("/parcels")
        Parcel parcel(@RequestBody Parcel parcel) {
            return parcel;
        }

        @PostMapping("/labels")
        Label label(@Validated(Strict.class) @RequestBody Label label) {
            return label;
        }

        @PostMapping(path = "/linked", produces = "application/hal+json")
        Shop.Envelope<Shop.Payment> linked() {
            Shop.Envelope<Shop.Payment> envelope = new Shop.Envelope<>();
            envelope.data = new Shop.Payment.BankTransfer("DE89");
            return envelope;
        }

        @PostMapping("/stream")
        SseEmitter stream() throws IOException {
            SseEmitter emitter = new SseEmitter();
            emitter.send(new Parcel(1));
            emitter.complete();
            return emitter;
        }
    }

    @Test
    void handsBackFromAMapperThatIsRegisteredForAMediaType() {
        JacksonJsonHttpMessageConverter converter = new JacksonJsonHttpMessageConverter();
        JsonMapper hal = JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE)
                .build();
        converter.registerMappersForType(
                Shop.Envelope.class, mappers -> mappers.put(MediaType.valueOf("application/hal+json"), hal));

        RUNNER.withBean(JacksonJsonHttpMessageConverter.class, () -> converter)
                .withBean(Parcels.class)
                .run(context -> assertThat(
                                post(context, "/linked", "", "text/plain").ok())
                        .isEqualTo("{'Data':{'type':'bank-transfer','Iban':'DE89'},'Version':0}"));
    }

    @Test
    void keepsAnEventOnOneLineAndLeavesOtherGroupsToSpring() {
        RUNNER.withPropertyValues("typed-codec.indent=true")
                .withBean(Parcels.class)
                .run(context -> {
                    assertThat(post(context, "/stream", "", "text/plain").ok()).endsWith("{'weight':1}\n\n");
                    Caller.Answer answer = post(context, "/labels", "{'text':'a','grade':'AA'}", "application/json");
                    assertThat(answer.status() + answer.text()).isEqualTo("400");
                });
    }
}
