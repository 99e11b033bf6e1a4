package org.clockface.domain.running;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An unchangeable list of blocking times in half the room, since under moving block a leg has thousands. */
final class PackedBlockings extends AbstractList<LegClaims.Blocking> implements RandomAccess {
    private final Resource[] resources;
    private final int[] fromS;
    private final int[] toS;
    private final String[] settings;

    PackedBlockings(List<LegClaims.Blocking> blockings) {
        resources = blockings.stream().map(LegClaims.Blocking::resource).toArray(Resource[]::new);
        fromS = blockings.stream().mapToInt(LegClaims.Blocking::fromS).toArray();
        toS = blockings.stream().mapToInt(LegClaims.Blocking::toS).toArray();
        settings = blockings.stream().map(LegClaims.Blocking::setting).toArray(String[]::new);
    }

    @Override
    public LegClaims.Blocking get(int index) {
        return new LegClaims.Blocking(resources[index], fromS[index], toS[index], settings[index]);
    }

    @Override
    public int size() {
        return resources.length;
    }
}
