package example;

import dev.typedcodec.Codec;
import dev.typedcodec.Codecs;
import dev.typedcodec.Format;
import dev.typedcodec.annotation.Default;
import dev.typedcodec.problem.CodecException;
import jakarta.validation.constraints.Min;
import java.util.List;

public final class Train {

    record Training(String name, @Default("10") @Min(1) int epochs, List<Integer> layers) {}

    public static void main(String[] args) {
        Codec<Training> trainings = Codecs.standard().of(Training.class);
        try {
            Training base = trainings.read(Format.YAML, "{name: baseline, layers: [64]}");
            System.out.println(trainings.toJson(trainings.override(base, args)));
        } catch (CodecException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }
}
