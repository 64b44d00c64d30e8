package dev.typedcodec.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter whose value is the request's query, and nothing but the query: no header, path variable or form
 * field fills a member. It works on the controllers of Spring MVC and WebFlux, and on {@code @HttpExchange} clients.
 *
 * <pre>{@code
 * record RunFilter(@Nullable String name, List<Status> status, @Default("20") @Max(100) int size) {}
 *
 * @GetMapping("/runs")                                   // ?status=running&status=queued&size=50
 * List<Run> find(@QueryParams RunFilter filter) { ... }
 * }</pre>
 *
 * <p>A query that does not fit the type is answered with status 400 and every problem, each with its parameter.
 */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface QueryParams {}
