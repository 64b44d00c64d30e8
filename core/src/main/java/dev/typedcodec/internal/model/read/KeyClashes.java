package dev.typedcodec.internal.model.read;

import dev.typedcodec.internal.model.Absence;
import dev.typedcodec.internal.model.Member;
import dev.typedcodec.internal.model.Member.Trait;
import dev.typedcodec.internal.model.Tag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds members that claim one key. */
final class KeyClashes {

    private final ModelReader model;

    KeyClashes(ModelReader model) {
        this.model = model;
    }

    /** The members, of which an ignored one has given its key up to any other that wants it. */
    List<Member> resolve(List<Member> members, @Nullable Tag tag, String place) {
        Map<String, String> owners = new HashMap<>();
        if (tag != null && !tag.tagging().visible()) {
            owners.put(tag.key(), "the variant's tag (which @JsonTypeInfo can rename)");
        }
        for (Member member : members) {
            if (isUsed(member)) {
                Stream.concat(Stream.of(member.key().name()), member.aliases().stream())
                        .distinct()
                        .forEach(key -> {
                            String other = owners.putIfAbsent(key, member.name());
                            if (other != null) {
                                model.mistake(
                                        place, member.name() + " and " + other + " both have the key \"" + key + "\"");
                            }
                        });
            }
        }
        if (members.stream().filter(member -> member.is(Trait.REST)).count() > 1) {
            model.mistake(place, "only one member can hold the other keys");
        }
        return members.stream()
                .map(member ->
                        isUsed(member) || !owners.containsKey(member.key().name()) ? member : hidden(member))
                .toList();
    }

    private static boolean isUsed(Member member) {
        return member.is(Trait.READ) || member.is(Trait.WRITTEN);
    }

    private static Member hidden(Member member) {
        return new Member(
                member.name(),
                member.place(),
                WireNames.key(MemberReader.hiddenKey(member.name()), member.name(), member.slot(), Absence.OTHER),
                List.of(),
                member.slot(),
                member.traits(),
                member.getter(),
                member.defaultValue(),
                false,
                member.inclusion(),
                member.group());
    }
}
