namespace IfcCodegen.Migration;

/// <summary>Moves a model from one IFC release to another.</summary>
public static class MigrationExtensions
{
    /// <summary>Copies a model into another release, older or newer. The model itself stays as it is.</summary>
    /// <param name="model">A model that was opened with the schema of its release.</param>
    /// <param name="release">The schema of the release to move to.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">A schema is partial, as the core is, or is not one of IFC.</exception>
    public static MigrationResult MigrateTo(
        this StepModel model,
        StepSchema release,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(release);
        RequireRelease(model.Schema, nameof(model));
        RequireRelease(release, nameof(release));

        var log = new ChangeLog();
        var translator = new ModelTranslator(model, release, log, cancellationToken);
        List<StepEntity> records = translator.TranslateAll();
        var migrated = StepModel.Create(release);
        CopyHeader(model.Header, migrated.Header);
        foreach (StepEntity record in records)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (record.Model is null)
            {
                migrated.Add(record);
            }
        }

        log.AddUnreadText(model);
        return new MigrationResult(migrated, log.ToList(), new FaultComparison(model, translator.SourceIds()));
    }

    private static void RequireRelease(StepSchema schema, string parameterName)
    {
        if (schema.IsPartial || schema.FindType("IfcRoot") is null)
        {
            throw new ArgumentException(
                $"Migration needs the whole schema of an IFC release, and {schema.Name} is not one.",
                parameterName
            );
        }
    }

    private static void CopyHeader(StepHeader source, StepHeader target)
    {
        target.Name = source.Name;
        target.Authorization = source.Authorization;
        target.OriginatingSystem = source.OriginatingSystem;

        // These lists must not be empty, and a new header has an empty text in each.
        target.Description = source.Description.Count > 0 ? source.Description : target.Description;
        target.Authors = source.Authors.Count > 0 ? source.Authors : target.Authors;
        target.Organizations = source.Organizations.Count > 0 ? source.Organizations : target.Organizations;
    }
}
