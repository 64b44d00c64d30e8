package dev.typedcodec.internal.model.read;

import dev.typedcodec.annotation.AfterDecode;
import dev.typedcodec.annotation.BeforeDecode;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Call;
import dev.typedcodec.internal.model.Lifecycle;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Scope;
import dev.typedcodec.internal.model.check.Check;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a type's hooks, and the constraints on the type as a whole. */
final class Lifecycles {

    private final ModelReader model;

    Lifecycles(ModelReader model) {
        this.model = model;
    }

    Lifecycle of(Site site, Scope own, List<Check> computed, List<Member> members) {
        ClassScan scan = model.scan(site.raw());
        List<Call> before = new ArrayList<>();
        List<Call> after = new ArrayList<>();
        for (Method method : scan.methods()) {
            Annotations annotations = scan.annotationsOf(method);
            String place = site.raw().getSimpleName() + "." + method.getName();
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            if (annotations.has(BeforeDecode.class)) {
                if (isStatic && takesAndGives(method, Map.class)) {
                    before.add(Call.of(Handles.of(method)));
                } else {
                    model.mistake(
                            place,
                            "a @BeforeDecode method is static, takes a Map<String, Object>, and returns one or nothing");
                }
            }
            if (annotations.has(AfterDecode.class)) {
                if (takesAndGives(method, site.raw())) {
                    after.add(Call.of(Handles.of(method)));
                } else {
                    model.mistake(place, "an @AfterDecode method takes only the value, and returns one or nothing");
                }
            }
        }
        Map<String, String> keys = new HashMap<>();
        members.forEach(member -> keys.putIfAbsent(member.name(), member.key().name()));
        List<Check> checks = new ArrayList<>(computed);
        Site whole = new Site(
                site.type().annotated(scan.annotations()), own, site.raw().getSimpleName(), null);
        checks.addAll(model.constraints.onType(whole, name -> keys.getOrDefault(name, name)));
        return new Lifecycle(List.copyOf(before), List.copyOf(checks), List.copyOf(after));
    }

    private static boolean takesAndGives(Method method, Class<?> value) {
        MethodType type = Handles.of(method).type();
        return type.parameterCount() == 1
                && type.parameterType(0).isAssignableFrom(value)
                && (type.returnType() == void.class
                        || value.isAssignableFrom(type.returnType())
                        || type.returnType() == type.parameterType(0));
    }
}
