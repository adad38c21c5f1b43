-- What release 1.0 kept only in prose, and all that a version observed.
-- Migration 6 is the class CircumstancesFromNotes, which fills dataset_circumstance for older data sets.

create table dataset_circumstance (
    dataset_id bigint not null,
    ordinal integer not null check (ordinal >= 1),
    kind varchar not null,
    detail varchar,
    component integer check (component >= 1),
    amount finite,
    primary key (dataset_id, ordinal)
);
alter table dataset_circumstance add foreign key (dataset_id) references dataset (id);
comment on table dataset_circumstance is 'How a data set was measured: the method, the coexisting phases, the solvent, the reference state.';
comment on column dataset_circumstance.dataset_id is 'The data set.';
comment on column dataset_circumstance.ordinal is 'Its place in the list. The first phase is that of the values.';
comment on column dataset_circumstance.kind is 'Such as method, phase or solvent.';
comment on column dataset_circumstance.detail is 'The words of the source, such as crystal.';
comment on column dataset_circumstance.component is 'The ordinal of the component that is the solvent, or of which a pure phase consists.';
comment on column dataset_circumstance.amount is 'A reference temperature or pressure, in K or Pa.';

create view v_dataset_circumstance as
select f.dataset_id, f.ordinal, f.kind, f.detail,
    (select c.name from system_component m join component c on c.id = m.component_id
        where m.system_id = d.system_id and m.ordinal = f.component) as component,
    f.amount
from dataset d
join dataset_circumstance f on f.dataset_id = d.id;
comment on view v_dataset_circumstance is 'How each data set was measured. Component names a solvent, or a pure phase such as the solid.';

create table point_correction (
    copy_id bigint primary key references experimental_point (id),
    original_id bigint not null references experimental_point (id)
);
comment on table point_correction is 'Which points are corrected copies of others.';
comment on column point_correction.copy_id is 'The point with the corrected value.';
comment on column point_correction.original_id is 'The point that it takes the place of.';

insert into point_correction (copy_id, original_id)
select distinct p.id, d.point_id
from (
    select point_id, case when exclusion_after ~ '^corrected as point [0-9]{1,18}:'
        then cast(substring(exclusion_after from 20 for position(':' in exclusion_after) - 20) as bigint) end as copy_id
    from point_decision
) d
join experimental_point p on p.id = d.copy_id
where p.note like 'printed % (point ' || d.point_id || '); %';

alter table version_point add column variables double precision array;
alter table version_point add column quantity varchar;
alter table version_point add column observed finite;
alter table version_point add column deviation_scale positive;
comment on table version_point is 'A copy of each point as a version saw it, and one more row for each further quantity that was fitted there.';
comment on column version_point.variables is 'As in experimental_point, for a model that reads them.';
comment on column version_point.quantity is 'What was fitted, such as y1. NULL in the row of the point itself, where that is its value.';
comment on column version_point.observed is 'The measured value of that quantity.';
comment on column version_point.deviation_scale is 'What calculated less measured is divided by. NULL where that is the measured value.';

create or replace view v_residual as
select v.fit_id, v.version, p.point_id, cast(coalesce(p.observed, p.measured) as finite) as measured, p.calculated,
    100 * (p.calculated - coalesce(p.observed, p.measured)) / coalesce(p.deviation_scale, p.observed, p.measured) as deviation_percent,
    coalesce(p.quantity, (select d.property from dataset d where d.id = p.dataset_id)) as quantity
from fit_version v
join version_point p on p.version_id = v.id
where p.calculated is not null;
comment on view v_residual is 'Each fitted quantity at each point of every version, beside the value of the model.';
