namespace IfcCodegen;

/// <summary>The forms in which a model can be saved.</summary>
public enum StepFileFormat
{
    /// <summary>A STEP file (ISO 10303-21), such as <c>.ifc</c>.</summary>
    Part21,

    /// <summary>XML (ISO 10303-28), such as <c>.ifcxml</c>.</summary>
    Xml,
}
