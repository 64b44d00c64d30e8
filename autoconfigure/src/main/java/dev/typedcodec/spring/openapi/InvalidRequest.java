package dev.typedcodec.spring.openapi;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.typedcodec.problem.Code;
import dev.typedcodec.type.Omittable;
import java.util.List;

/** The form of our answer to a request that does not fit its type. It exists to be described. */
record InvalidRequest(String title, int status, String detail, List<InvalidRequestError> errors) {

    record InvalidRequestError(
            @JsonPropertyDescription("The place in the body, as a JSON Pointer")
            Omittable<String> pointer,

            @JsonPropertyDescription("The parameter of the query or the form")
            Omittable<String> parameter,

            Code code,
            String detail) {}
}
