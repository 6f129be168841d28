using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>Where an attribute stands in a schema's XML, if not where its type would put it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum XmlPlacement
{
    /// <summary>A list that is one XML attribute, with spaces between its elements.</summary>
    Text,

    /// <summary>A list of lists that has an element for each inner list.</summary>
    Rows,

    /// <summary>An explicit attribute that is left out, because a nested inverse stands for it.</summary>
    Dropped,

    /// <summary>An inverse that is an element with the referrers inside.</summary>
    Nested,

    /// <summary>An inverse that has an element for each referrer.</summary>
    Repeated,
}
