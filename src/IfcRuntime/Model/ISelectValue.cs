using System.ComponentModel;

namespace IfcCodegen.CompilerServices;

/// <summary>What every member of a SELECT can do.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISelectValue
{
    /// <summary>The member as a late-bound value that carries its type.</summary>
    StepValue ToStepValue();
}
