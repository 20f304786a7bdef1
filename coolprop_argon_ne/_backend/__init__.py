"""CoolProp's vocabulary: the state class, PropsSI, keys and constants."""
