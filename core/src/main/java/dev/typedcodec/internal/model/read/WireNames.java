package dev.typedcodec.internal.model.read;

import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.Annotations;
import dev.typedcodec.internal.model.Commas;
import dev.typedcodec.internal.model.DeclaredName;
import dev.typedcodec.internal.model.Host;
import dev.typedcodec.internal.model.KeyShape;
import dev.typedcodec.internal.model.Shape;
import dev.typedcodec.internal.model.Slot;
import dev.typedcodec.internal.model.XmlPlacement;
import dev.typedcodec.spi.Key;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** Reads the names that annotations give to a member or to a root, in every format. */
public final class WireNames {

    private static final String XML = "tools.jackson.dataformat.xml.annotation.JacksonXml";

    private WireNames() {}

    /** The name of a type's outermost element. */
    public static Key root(Slot slot, @Nullable Host host) {
        Class<?> type = slot.type().raw();
        Annotations annotations = new ClassScan(type, host).annotations();
        Annotation xml = annotations.find(XML + "RootElement");
        JsonRootName root = annotations.find(JsonRootName.class);
        String name = xml != null ? text(xml, "localName") : root != null ? root.value() : "";
        String namespace = xml != null ? text(xml, "namespace") : root != null ? root.namespace() : "";
        String chosen = name.isEmpty() ? type.getSimpleName().replace("[]", "s") : name;
        return Key.of(
                chosen,
                KeyShape.of(slot.wireShape()),
                new XmlPlacement("", namespace, false, false, false, null, false));
    }

    /** The name that an annotation gives, which no naming strategy changes. */
    static @Nullable String explicit(Annotations annotations) {
        for (Annotation annotation : annotations.all()) {
            boolean names = annotation instanceof JsonProperty
                    || annotation instanceof JsonGetter
                    || annotation instanceof JsonSetter;
            if (names && !text(annotation, "value").isEmpty()) {
                return text(annotation, "value");
            }
        }
        return null;
    }

    static Key key(String name, String declaredName, Slot slot, Absence absence) {
        Shape shape = slot.wireShape();
        KeyShape look = KeyShape.of(shape);
        XmlPlacement placement = placement(slot.type().annotations());
        DeclaredName declared = new DeclaredName(declaredName);
        Commas commas = Commas.of(shape);
        return placement == null
                ? Key.of(name, look, declared, absence, commas)
                : Key.of(name, look, declared, absence, commas, placement);
    }

    private static @Nullable XmlPlacement placement(Annotations annotations) {
        Annotation property = annotations.find(XML + "Property");
        Annotation wrapper = annotations.find(XML + "ElementWrapper");
        boolean text = flag(annotations.find(XML + "Text"), "value");
        boolean cdata = flag(annotations.find(XML + "CData"), "value");
        JsonProperty json = annotations.find(JsonProperty.class);
        String namespace = property != null ? text(property, "namespace") : json != null ? json.namespace() : "";
        if (property == null && wrapper == null && !text && !cdata && namespace.isEmpty()) {
            return null;
        }
        boolean wraps = flag(wrapper, "useWrapping");
        return new XmlPlacement(
                property == null ? "" : text(property, "localName"),
                namespace,
                flag(property, "isAttribute"),
                text,
                cdata,
                wrapper != null && wraps ? text(wrapper, "localName") : null,
                wrapper != null && !wraps);
    }

    private static String text(Annotation annotation, String attribute) {
        return String.valueOf(Annotations.attribute(annotation, attribute));
    }

    private static boolean flag(@Nullable Annotation annotation, String attribute) {
        return annotation != null && Boolean.TRUE.equals(Annotations.attribute(annotation, attribute));
    }
}
