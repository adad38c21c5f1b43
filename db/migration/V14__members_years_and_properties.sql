-- The members of systems, the years of papers, and what makes counting quick.

alter table dataset add column n_points integer;
comment on column dataset.n_points is 'How many points it has, withdrawn ones too. It spares counting millions of rows. Where it is NULL they are counted.';
update dataset d set n_points = (select count(*) from experimental_point p where p.dataset_id = d.id);

-- A year counts only where a reference has one: "35 (2003) 17-24.", "(2003). Title", "Data 2003, 48, 742" or the key "Smith et al. 2003b".
create view stated_year as
select id as source_id, cast(case
    when citation ~ '^.*\s\((1[7-9]|20)[0-9]{2}\)([,:]? [A-Za-z]?[0-9][^ ]*)?\.?$'
        then regexp_replace(citation, '^.*\s\(([0-9]{4})\)([,:]? [A-Za-z]?[0-9][^ ]*)?\.?$', '\1')
    when citation ~ '^[^0-9]*\. \((1[7-9]|20)[0-9]{2}\)\. .*$'
        then regexp_replace(citation, '^[^0-9]*\(([0-9]{4})\).*$', '\1')
    when citation ~ '^.*[A-Za-z]\.? (1[7-9]|20)[0-9]{2}, [0-9]{1,3}( ?\([0-9]+\))?, [0-9][^ ]*$'
        then regexp_replace(citation, '^.* ([0-9]{4}), [0-9]{1,3}( ?\([0-9]+\))?, [0-9][^ ]*$', '\1')
    when source_key ~ '^([^0-9]+ et al\.?|[^0-9]+ & [^0-9]+|[^0-9 ]+ and [^0-9 ]+|[^0-9 ]{2,}),? (1[7-9]|20)[0-9]{2}([a-z]|-[0-9]{2})?$'
        and not lower(source_key) ~ '^(\w*book|lab|runs?|series|sample|batch|lot|test|experiment|data|table|report|page|pp?\.?|no\.?|vol\.?|iso|din|astm|peg),? '
        then regexp_replace(source_key, '^[^0-9]*([0-9]{4}).*$', '\1')
    end as integer) as publication_year
from source;
comment on view stated_year is 'Not public. The year that a source''s citation or key states, from which source.publication_year is set.';

alter table source add column publication_year integer;
comment on column source.publication_year is 'As its citation states it, or else its key. NULL if neither does.';
update source set publication_year = (select y.publication_year from stated_year y where y.source_id = source.id);
create index source_publication_year on source (publication_year);

-- The class NarrowViews repeats this view and v_point.
create or replace view v_dataset as
select d.id as dataset_id, r.source_key as source, r.doi, r.citation, y.name as system, d.property, d.phase, d.unit,
    case when d.n_points is null or d.id in (select p.dataset_id from withdrawn_item w join experimental_point p on p.id = w.item_id where w.kind = 'point')
        then (select count(*) from experimental_point p where p.dataset_id = d.id
            and not exists (select 1 from withdrawn_item w where w.kind = 'point' and w.item_id = p.id))
        else cast(d.n_points as bigint) end as n_points, d.note, d.file_name,
    (select i.import_id from import_item i where i.kind = 'dataset' and i.item_id = d.id and not i.repeated) as import_id,
    r.publication_year
from chemical_system y
join dataset d on d.system_id = y.id
join source r on r.id = d.source_id
where not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id);

create view v_member as
select y.name as system, c.name as component, m.ordinal, cast(length(y.members) - length(replace(y.members, ' ', '')) + 1 as integer) as n_components, c.cas
from component c
join system_component m on m.component_id = c.id
join chemical_system y on y.id = m.system_id
where case
    when exists (select 1 from dataset d where d.system_id = y.id
        and not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id)) then true
    else exists (select 1 from fit_definition d where d.system_id = y.id
        and not exists (select 1 from withdrawn_item w where w.kind = 'definition' and w.item_id = d.id)
        and exists (select 1 from fit f join fit_version v on v.fit_id = f.id where f.definition_id = d.id
            and not exists (select 1 from withdrawn_item w where w.kind = 'version' and w.item_id = v.id))) end;
comment on view v_member is 'Each component of each system that has measurements or parameters in use.';

-- What get answers for pure components. The program works it out, in every transaction that changes it.
-- These tables have no foreign keys: checking one could wait for a writer that is itself waiting to update them.

create table grid_temperature (
    step integer primary key,
    temperature_k double precision not null unique
);
comment on table grid_temperature is 'The temperatures of v_property.';
comment on column grid_temperature.step is 'How many times 25 K it is above 298.15 K.';
comment on column grid_temperature.temperature_k is 'The number that its decimal spelling gives, so that = finds it.';
insert into grid_temperature (step, temperature_k)
select step, cast(298.15 + 25 * step as double precision) from (
    select 12 * tens.n + ones.n - 11 as step
    from (values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9)) tens (n)
    cross join (values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9), (10), (11)) ones (n)
) steps;

create table property_run (
    component_id bigint not null,
    property varchar not null,
    first_step integer not null,
    last_step integer not null,
    phase varchar,
    unit varchar not null,
    source_key varchar not null,
    flags varchar,
    amounts double precision array not null,
    lows double precision array not null,
    highs double precision array not null,
    primary key (component_id, property, first_step)
);
create index property_run_property on property_run (property);
comment on table property_run is 'Answers at consecutive temperatures that differ only in their numbers. A row for each temperature would be slow to write.';
comment on column property_run.component_id is 'The pure component.';
comment on column property_run.property is 'As in dataset.';
comment on column property_run.first_step is 'The step in grid_temperature of the first answer.';
comment on column property_run.last_step is 'That of the last.';
comment on column property_run.phase is 'Liquid, gas, fluid or solid.';
comment on column property_run.unit is 'The SI unit.';
comment on column property_run.source_key is 'The source of the record that answers.';
comment on column property_run.flags is 'The kinds of the flags of each answer.';
comment on column property_run.amounts is 'The value at each step.';
comment on column property_run.lows is 'The lower end of each 95% interval, or NULL.';
comment on column property_run.highs is 'The upper end.';

create table property_basis (
    component_id bigint primary key,
    signature varchar(64) not null
);
comment on table property_basis is 'What the rows of each component in property_run were made from.';
comment on column property_basis.component_id is 'A component that has constants or curves.';
comment on column property_basis.signature is 'A digest of its identifiers, constants, versions and choices.';

create table property_revision (
    revision integer primary key
);
comment on table property_revision is 'One row, once property_run has been filled.';
comment on column property_revision.revision is 'That of the code that filled it. Another remakes all of it.';

create index fit_definition_precedence on fit_definition (precedence);
create index constant_set_precedence on constant_set (precedence);

create view v_property as
select c.name as component, c.cas, r.property, r.phase, t.temperature_k, r.amounts[t.step - r.first_step + 1] as amount,
    r.lows[t.step - r.first_step + 1] as low, r.highs[t.step - r.first_step + 1] as high, r.unit, r.source_key as source, r.flags
from property_run r
join grid_temperature t on t.step between r.first_step and r.last_step
join component c on c.id = r.component_id;
comment on view v_property is 'What get answers for each pure component every 25 K, without extrapolating or estimating.';
