namespace IfcCodegen.Buildings;

/// <summary>The unit in which a new project's file states lengths. The authoring calls take metres anyway.</summary>
public enum LengthUnit
{
    /// <summary>Metres, with square and cubic metres.</summary>
    Metre,

    /// <summary>Millimetres, with square and cubic metres.</summary>
    Millimetre,

    /// <summary>International feet, with square and cubic feet.</summary>
    Foot,
}
