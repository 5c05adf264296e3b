package org.example.haze;

import java.util.List;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.radiation.testkit.FitterContract;
import org.radiation.testkit.ModelContract;

class ContractsTest {
    @TestFactory
    List<DynamicContainer> contracts() {
        return List.of(
                ModelContract.of(new HazySunshine()),
                ModelContract.of(new HazyDiffuse()),
                FitterContract.of(new CompassSearch()));
    }
}
