using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>
/// Marks an assembly with a partial schema that was generated into it, so that a class leads to its schema.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public abstract class PartialSchemaAttribute : Attribute
{
    /// <summary>The schema.</summary>
    public abstract StepSchema Schema { get; }
}
