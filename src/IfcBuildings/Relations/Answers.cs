namespace IfcCodegen.Buildings;

/// <summary>
/// Turns instances of the core view, in which all queries work, into the types that the caller asked for.
/// </summary>
internal static class Answers
{
    /// <summary>The instance in the schema of the one that the caller holds.</summary>
    public static StepEntity Beside(this StepEntity found, StepEntity asker) => found.InView(asker.EntityType.Schema);

    public static T? One<T>(StepEntity? found, StepEntity asker)
        where T : class => found?.Beside(asker).As<T>();

    /// <summary>Those that are a <typeparamref name="T"/>, each once.</summary>
    public static List<T> Each<T>(IEnumerable<StepEntity> found, StepEntity asker)
        where T : class
    {
        List<T> answers = [];
        foreach (StepEntity entity in found.Distinct())
        {
            T? answer = One<T>(entity, asker);
            if (answer is not null)
            {
                answers.Add(answer);
            }
        }

        return answers;
    }
}
