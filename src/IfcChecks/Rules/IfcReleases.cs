namespace IfcCodegen.Checks;

/// <summary>The releases of IFC that a rule holds in. Each stands for its drafts and addenda too.</summary>
[Flags]
public enum IfcReleases
{
    /// <summary>No release.</summary>
    None = 0,

    /// <summary>IFC2X3.</summary>
    Ifc2x3 = 1,

    /// <summary>IFC4.</summary>
    Ifc4 = 2,

    /// <summary>IFC 4.3.</summary>
    Ifc4x3 = 4,

    /// <summary>Every release.</summary>
    All = Ifc2x3 | Ifc4 | Ifc4x3,
}
