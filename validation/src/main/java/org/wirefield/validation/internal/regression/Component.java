package org.wirefield.validation.internal.regression;

/** The gains of a pattern that are compared, with their JSON keys. */
public enum Component {
    TOTAL("gainDbi"),
    VERTICAL("verticalGainDbi"),
    HORIZONTAL("horizontalGainDbi"),
    RIGHT("rightHandGainDbi"),
    LEFT("leftHandGainDbi");

    private final String key;

    Component(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }
}
