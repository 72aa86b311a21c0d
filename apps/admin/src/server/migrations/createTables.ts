import { sql, type Kysely } from 'kysely';

export async function createTables(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table invoices (
      id integer generated always as identity primary key,
      number text not null unique,
      status text not null,
      supplier_name text,
      supplier_city text,
      total numeric not null check (total >= 0),
      currency text not null,
      discount numeric check (discount between 0 and 1),
      due_on date,
      received_at timestamptz,
      recurring boolean
    )`.execute(db);

  await sql`
    create table strikes (
      id integer generated always as identity primary key,
      "Airport Name" text,
      "Aircraft Make Model" text,
      "Effect Amount of damage" text,
      "Flight Date" date,
      "Aircraft Airline Operator" text,
      "Origin State" text,
      "Phase of flight" text,
      "Wildlife Size" text,
      "Wildlife Species" text,
      "Time of day" text,
      "Cost Other" integer,
      "Cost Repair" integer,
      "Cost Total $" integer,
      "Speed IAS in knots" integer
    )`.execute(db);

  await sql`create table loaded_samples (name text primary key)`.execute(db);
}
