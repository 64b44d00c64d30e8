package dev.typedcodec.spring.body;

import static dev.typedcodec.spring.body.MockShop.RUNNER;
import static dev.typedcodec.spring.body.MockShop.post;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.http.converter.json.MappingJackson2HttpMessageConverter;
import org.springframework.http.converter.xml.Jaxb2RootElementHttpMessageConverter;
import org.springframework.http.converter.yaml.MappingJackson2YamlHttpMessageConverter;

/** It runs with the integration tests, which have Jackson 2 on their class path. */
@SuppressWarnings("removal") // Applications still have Jackson 2's converters.
class Jackson2ConvertersIT {

    @Test
    void letsNothingPastThroughJackson2OrJaxb() {
        RUNNER.withBean(MappingJackson2HttpMessageConverter.class)
                .withBean(MappingJackson2YamlHttpMessageConverter.class)
                .withBean(Jaxb2RootElementHttpMessageConverter.class)
                .withBean(OtherConvertersTest.Parcels.class)
                .run(context -> {
                    assertThat(post(context, "{'age':1}").problems()).containsExactly("/firstName missing");
                    assertThat(post(context, "/people", "age: 1", "application/yaml")
                                    .problems())
                            .containsExactly("/firstName missing");
                    assertThat(post(context, "/parcels", "<parcel/>", "application/xml")
                                    .problems())
                            .containsExactly("/weight missing");
                    assertThat(post(context, "{'firstName':'Ada','age':1}").ok())
                            .isEqualTo("{'firstName':'Ada','age':1}");
                });
    }
}
