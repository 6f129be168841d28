namespace IfcCodegen.Buildings;

/// <summary>
/// Gives objects of any release a type, material, classification or storey, in place of the one they had. Others that
/// shared the relationship keep theirs. An assignment that would make the model invalid throws an
/// <see cref="ArgumentException"/> and changes nothing. What is assigned may be new, and is then added to the model.
/// </summary>
public static class AssignmentExtensions
{
    /// <summary>Gives an object a type of its kind, or none for null. Its own shape and properties stay.</summary>
    public static void AssignType(this StepEntity element, StepEntity? type) => AssignType([element], type);

    /// <summary>Gives many objects of one model a type, all or none.</summary>
    public static void AssignType(this IEnumerable<StepEntity> elements, StepEntity? type) =>
        ModelEdit.Run(elements, (edit, targets) => TypeAssignment.Assign(edit, targets, type));

    /// <summary>
    /// Gives an element or type a material, a set or list of them, or a usage; or none of its own for null. An element
    /// that placed a layer or profile set by a usage places the new set in the same way.
    /// </summary>
    public static void AssignMaterial(this StepEntity element, StepEntity? material) =>
        AssignMaterial([element], material);

    /// <summary>Gives many elements or types of one model a material, all or none.</summary>
    public static void AssignMaterial(this IEnumerable<StepEntity> elements, StepEntity? material) =>
        ModelEdit.Run(elements, (edit, targets) => new MaterialAssignment(edit).Assign(targets, material));

    /// <summary>Classifies an object or type, in place of its own codes of that system.</summary>
    /// <param name="element">The object or type.</param>
    /// <param name="system">The system's name. It is added if the model lacks it.</param>
    /// <param name="code">The code, or null for none in this system.</param>
    /// <param name="name">What the code stands for. It is used if the model lacks the code.</param>
    public static void AssignClassification(this StepEntity element, string system, string? code, string? name) =>
        AssignClassification([element], system, code, name);

    /// <summary>Classifies many objects or types of one model, all or none.</summary>
    public static void AssignClassification(
        this IEnumerable<StepEntity> elements,
        string system,
        string? code,
        string? name
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(system);
        ModelEdit.Run(elements, (edit, targets) => ClassificationAssignment.Assign(edit, targets, system, code, name));
    }

    /// <summary>
    /// Puts an element or a space on a storey, or in another place such as a space or a site. It does not move, and its
    /// parts and openings come along.
    /// </summary>
    public static void AssignStorey(this StepEntity element, StepEntity storey) => AssignStorey([element], storey);

    /// <summary>Puts many elements or spaces of one model on a storey, all or none.</summary>
    public static void AssignStorey(this IEnumerable<StepEntity> elements, StepEntity storey)
    {
        ArgumentNullException.ThrowIfNull(storey);
        ModelEdit.Run(elements, (edit, targets) => StoreyAssignment.Assign(edit, targets, storey));
    }
}
