namespace IfcCodegen.Buildings;

/// <summary>
/// Changes the properties and quantities of objects and types of any release, and of no others: a record that others
/// share is copied first. A change that would make the model invalid throws an <see cref="ArgumentException"/> and
/// changes nothing.
/// </summary>
public static class PropertyEditExtensions
{
    /// <summary>
    /// Sets a property or quantity, and adds it and its set where needed. One from the type is overridden. A new
    /// one takes its kind and type from the <see cref="StandardTemplates"/>, else from the model's others of its name.
    /// </summary>
    /// <param name="owner">An object, a project, or a type, whose occurrences then inherit the value.</param>
    /// <param name="setName">The set's name.</param>
    /// <param name="name">The property's name, or <c>Outer.Inner</c> inside a complex one.</param>
    /// <param name="value">
    /// A plain value as <see cref="PropertyValue.Value"/> gives it, which takes the property's type and unit; an
    /// <see cref="InSI"/>; a date; or a defined type such as IfcLengthMeasure, which becomes the property's type.
    /// </param>
    public static void SetProperty(this StepEntity owner, string setName, string name, object? value) =>
        SetProperty([owner], setName, name, value);

    /// <summary>
    /// Sets it on many owners of one model, all or none. Those that shared a record go on sharing one.
    /// </summary>
    public static void SetProperty(this IEnumerable<StepEntity> owners, string setName, string name, object? value) =>
        Change(owners, setName, name, (plan, owner) => plan.Set(owner, setName, name, value));

    /// <summary>Sets a quantity of a given kind, in its own unit or the project's.</summary>
    public static void SetQuantity(
        this StepEntity owner,
        string setName,
        string name,
        QuantityKind kind,
        double value
    ) => SetQuantity([owner], setName, name, kind, value);

    /// <summary>Sets a quantity of a given kind from a value in SI.</summary>
    public static void SetQuantity(this StepEntity owner, string setName, string name, QuantityKind kind, InSI value) =>
        SetQuantity([owner], setName, name, kind, value);

    /// <summary>Sets a quantity on many owners of one model, all or none.</summary>
    public static void SetQuantity(
        this IEnumerable<StepEntity> owners,
        string setName,
        string name,
        QuantityKind kind,
        double value
    ) => Change(owners, setName, name, (plan, owner) => plan.Set(owner, setName, name, value, QuantityForm.Of(kind)));

    /// <summary>Sets a quantity on many owners of one model from a value in SI, all or none.</summary>
    public static void SetQuantity(
        this IEnumerable<StepEntity> owners,
        string setName,
        string name,
        QuantityKind kind,
        InSI value
    ) => Change(owners, setName, name, (plan, owner) => plan.Set(owner, setName, name, value, QuantityForm.Of(kind)));

    /// <summary>
    /// Removes an owner's own property or quantity, and a set that is left empty. The type's then shows.
    /// </summary>
    /// <returns>Whether it had one of its own.</returns>
    public static bool RemoveProperty(this StepEntity owner, string setName, string name) =>
        RemoveProperty([owner], setName, name) > 0;

    /// <summary>Removes it from many owners of one model, all or none.</summary>
    /// <returns>How many had one of their own.</returns>
    public static int RemoveProperty(this IEnumerable<StepEntity> owners, string setName, string name)
    {
        int removed = 0;
        Change(owners, setName, name, (plan, owner) =>
        {
            bool hadIt = plan.Remove(owner, setName, name);
            removed += hadIt ? 1 : 0;
        });
        return removed;
    }

    internal static void Change(
        IEnumerable<StepEntity> owners,
        string setName,
        string name,
        Action<PropertyPlan, StepEntity> planFor
    )
    {
        ArgumentNullException.ThrowIfNull(setName);
        ArgumentNullException.ThrowIfNull(name);
        ModelEdit.Run(owners, (edit, targets) =>
        {
            var plan = new PropertyPlan(edit);
            foreach (StepEntity owner in targets)
            {
                try
                {
                    planFor(plan, owner);
                }
                catch (ArgumentException refusal)
                {
                    throw new ArgumentException($"{owner}, {setName}.{name}: {refusal.Message}", refusal);
                }
            }

            plan.Apply();
        });
    }
}
