namespace IfcCodegen.Buildings;

/// <summary>What a quantity measures.</summary>
public enum QuantityKind
{
    /// <summary>An IfcQuantityLength.</summary>
    Length,

    /// <summary>An IfcQuantityArea.</summary>
    Area,

    /// <summary>An IfcQuantityVolume.</summary>
    Volume,

    /// <summary>An IfcQuantityWeight, which is a mass.</summary>
    Weight,

    /// <summary>An IfcQuantityTime.</summary>
    Time,

    /// <summary>An IfcQuantityCount.</summary>
    Count,

    /// <summary>An IfcQuantityNumber, which only IFC 4.3 has.</summary>
    Number,
}
