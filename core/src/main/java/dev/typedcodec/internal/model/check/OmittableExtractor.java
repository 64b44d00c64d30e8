package dev.typedcodec.internal.model.check;

import dev.typedcodec.type.Omittable;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.UnwrapByDefault;
import jakarta.validation.valueextraction.ValueExtractor;

/** Lets a Jakarta validator look into an {@link Omittable}. It would otherwise fail on any constraint there. */
@UnwrapByDefault
public final class OmittableExtractor implements ValueExtractor<Omittable<@ExtractedValue ?>> {

    @Override
    public void extractValues(Omittable<?> omittable, ValueReceiver receiver) {
        if (!omittable.isOmitted()) {
            receiver.value(null, omittable.get());
        }
    }
}
