package dev.typedcodec.spring.wire;

import dev.typedcodec.annotation.Typed;
import dev.typedcodec.option.Naming;
import dev.typedcodec.option.UnknownKeys;
import dev.typedcodec.spring.QueryParams;
import dev.typedcodec.type.Patch;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpEntity;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;

/** One controller, which both web stacks serve. */
@RestController
class SharedController {

    @RequestMapping({"/find", "/find/{size}"})
    Model.Filter find(@QueryParams Model.Filter filter) {
        return filter;
    }

    @GetMapping("/optional")
    String optional(@QueryParams Optional<Model.Line> line) {
        return line.map(Model.Line::sku).orElse("none");
    }

    @GetMapping("/collected")
    String collected(@Valid @QueryParams Model.Filter filter, BindingResult result) {
        return filter.size() + " "
                + result.getFieldErrors().stream().map(FieldError::getField).toList();
    }

    @PostMapping("/orders")
    Model.Order order(@RequestBody Model.Order order) {
        return order;
    }

    @RequestMapping(
            path = "/signups",
            consumes = {"application/x-www-form-urlencoded", "multipart/form-data", "application/json"})
    Model.Signup signup(@RequestBody Model.Signup signup) {
        return signup;
    }

    @PostMapping(path = "/signups/optional", consumes = "application/x-www-form-urlencoded")
    String optionalSignup(@RequestBody Optional<Model.Signup> signup) {
        return signup.map(Model.Signup::name).orElse("none");
    }

    @PostMapping(path = "/notes", consumes = "application/x-www-form-urlencoded")
    @Typed(unknownKeys = UnknownKeys.REJECT)
    Model.Note note(@RequestBody Model.Note note) {
        return note;
    }

    @PostMapping("/orders/all")
    List<Model.Order> orders(@RequestBody List<Model.Order> orders) {
        return orders;
    }

    @PostMapping("/entities")
    ResponseEntity<Model.Order> entity(HttpEntity<Model.Order> entity) {
        return ResponseEntity.ok(entity.getBody());
    }

    @PostMapping("/strict")
    @Typed(unknownKeys = UnknownKeys.REJECT, naming = Naming.KEBAB_CASE)
    Model.Order strict(@RequestBody Model.Order order) {
        return order;
    }

    @PatchMapping("/orders")
    Model.Order patch(@RequestBody Patch<Model.Order> patch) {
        return patch.applyTo(new Model.Order("Ada", 1, List.of("a"), Model.Status.OPEN));
    }

    @PostMapping("/chains")
    List<Model.Chain> chain(@RequestBody Model.Chain chain) {
        return List.of(chain);
    }

    @PostMapping("/prices")
    Model.Price price(@RequestBody Model.Price price) {
        return price;
    }

    @PostMapping("/envelopes")
    Map<String, Object> envelope(@RequestBody Model.Envelope<Model.Sort> envelope) {
        return Map.of("sort", envelope.data);
    }

    @RequestMapping("/wide/query")
    Model.Wide query(@QueryParams Model.Wide wide) {
        return wide;
    }

    @PostMapping("/wide/body")
    Model.Wide body(@RequestBody Model.Wide wide) {
        return wide;
    }

    @GetMapping(path = "/broken", produces = "application/json")
    String broken() {
        return "{\"quantity\": 0, \"tags\": [null]}";
    }

    @GetMapping(path = "/large", produces = "application/json")
    String large(@RequestParam int size) {
        return "{\"sku\": \"" + "x".repeat(size) + "\", \"count\": 1}";
    }

    @PostMapping("/parts")
    Model.Order part(@RequestPart Model.Order order) {
        return order;
    }
}
